use Tk;
use Tk::TextList;

my $mw = MainWindow->new;
my $list = $mw->TextList(-width => 20, -height => 4)->pack;
$list->insert('end', qw(apples pears plums));
$list->tagConfigure('late', -foreground => 'red');
$list->tagAdd('late', 2, 2);
$list->selectionSet(0, 0);
MainLoop;
