use Tk;
use Tk::DragDrop;
use Tk::DropSite;

my $mw = MainWindow->new;
my $apple = $mw->Label(-text => 'Drag me')->pack;
my $basket = $mw->Listbox(-height => 3)->pack;
$apple->DragDrop(-text => 'Apple');
$basket->DropSite(
    -dropcommand => sub { $basket->insert('end', $basket->SelectionGet(-selection => shift)) },
);
MainLoop;
