use Tk;
use Tk::TList;

my $mw = MainWindow->new;
my $list = $mw->TList(-width => 30, -height => 5)->pack;
my $image = $mw->Getimage('folder');
for my $text (qw(bin docs lib src test)) {
    $list->insert('end', -itemtype => 'imagetext', -image => $image, -text => $text);
}
$list->selectionSet(1);
MainLoop;
