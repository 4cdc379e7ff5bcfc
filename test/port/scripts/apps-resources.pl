# A resource reaches only the widgets that have its option in Perl/Tk.
use Tk;
my $mw = MainWindow->new;
my @early = ($mw->Button, $mw->Entry);
$mw->setPalette(background => 'white', disabledBackground => 'red');
for my $widget (@early, $mw->Button, $mw->Entry) {
    print $widget->class, ' ', eval { $widget->cget('-disabledbackground') } || 'none', "\n";
}
