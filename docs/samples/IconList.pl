use Tk;
use Tk::IconList;

my $mw = MainWindow->new;
my $list = $mw->IconList->pack;
my $image = $mw->Getimage('folder');
$list->Add($image, $_) for qw(bin docs lib src test);
$list->Arrange;
MainLoop;
