use Tk;
use Tk::ColorEditor;

my $mw = MainWindow->new;
my $dialog = $mw->ColorDialog(-title => 'Ink');
my $choose = sub {
    my $color = $dialog->Show(-initialcolor => 'navy');
    $mw->configure(-background => $color) if $color;
};
$mw->Button(-text => 'Ink...', -command => $choose)->pack;
MainLoop;
