use Tk;
use Tk::Balloon;

my $mw = MainWindow->new;
my $save = $mw->Button(-text => 'Save')->pack(-padx => 30, -pady => 12);
$mw->Balloon->attach($save, -balloonmsg => 'Writes the file');
MainLoop;
