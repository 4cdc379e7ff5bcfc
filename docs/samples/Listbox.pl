use Tk;

my $mw = MainWindow->new;
my $list = $mw->Listbox(-selectmode => 'extended', -height => 5)->pack;
$list->insert('end', qw(apple pear plum quince));
$list->selectionSet(1);
$list->bind('<<ListboxSelect>>', sub { print $list->curselection, "\n" });
MainLoop;
