use Tk;
use Tk::Dirlist;

my $mw = MainWindow->new;
$mw->Dirlist(-directory => '.', -command => sub { print "$_[0]\n" })->pack;
MainLoop;
