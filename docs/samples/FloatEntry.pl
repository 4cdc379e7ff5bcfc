use Tk;
use Tk::FloatEntry;

my $mw = MainWindow->new;
my $name = $mw->Label(-text => 'Untitled', -width => 24, -height => 3)->pack;
my $editor = $mw->FloatEntry(-value => 'Untitled');
$editor->configure(-command => sub {
    $name->configure(-text => shift);
    $editor->unpost;
});
$editor->post(12, 12);
MainLoop;
