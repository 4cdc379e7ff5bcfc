use Tk;
use Tk::ColorEditor;

my $mw = MainWindow->new;
$mw->ColorSelect(-color => 'orange')->pack;
MainLoop;
