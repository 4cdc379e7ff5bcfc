use Tk;
use Tk::HList;
use Tk::ItemStyle;

my $mw = MainWindow->new;
my $list  = $mw->HList(-columns => 2, -height => 3)->pack;
my $money = $list->ItemStyle('text', -anchor => 'e', -foreground => 'dark green');
$list->add('tea', -text => 'Tea');
$list->itemCreate('tea', 1, -text => '2.40', -style => $money);
MainLoop;
