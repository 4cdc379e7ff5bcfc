use Tk;
use Tk::InputO;

my $mw = MainWindow->new;
$mw->Button(-text => 'Out of reach')->pack;
my $shield = $mw->InputO(-cursor => 'watch');
$shield->place(-relwidth => 1, -relheight => 1);
$shield->bind('<Button-1>', sub { $mw->bell });
MainLoop;
