use Tk;
use Tk::ErrorDialog;

my $mw = MainWindow->new;
$mw->ErrorDialog(-appendtraceback => 0);
$mw->Label(-text => 'Click to fail')
    ->pack
    ->bind('<Button-1>', sub { die "out of tea\n" });
MainLoop;
