use Tk;
use Tk::DirTree;

my $mw = MainWindow->new;
$mw->DirTree(-directory => '/usr', -command => sub { print "$_[0]\n" })->pack;
MainLoop;
