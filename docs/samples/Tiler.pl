use Tk;
use Tk::Tiler;

my $mw = MainWindow->new;
my $tiler = $mw->Scrolled('Tiler', -columns => 4, -rows => 2, -scrollbars => 'e')->pack;
$tiler->Manage($tiler->Button(-text => $_)) for 1 .. 14;
MainLoop;
