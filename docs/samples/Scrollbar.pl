use Tk;

my $mw = MainWindow->new;
my $list = $mw->Listbox(-height => 6)->pack(-side => 'left');
my $bar  = $mw->Scrollbar(-command => ['yview', $list]);
$bar->pack(-side => 'left', -fill => 'y');
$list->configure(-yscrollcommand => ['set', $bar]);
$list->insert('end', "Line $_") for 1 .. 20;
MainLoop;
