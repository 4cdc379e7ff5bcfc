use Tk;
use Tk::HList;

my $mw = MainWindow->new;
my $list = $mw->HList(-columns => 2, -header => 1, -separator => '/', -height => 5);
$list->headerCreate(0, -text => 'Name');
$list->headerCreate(1, -text => 'Size');
$list->add('docs', -text => 'docs');
$list->add('docs/notes', -text => 'notes');
$list->itemCreate('docs/notes', 1, -text => 120);
$list->pack;
MainLoop;
