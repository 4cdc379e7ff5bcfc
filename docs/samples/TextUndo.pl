use Tk;
use Tk::TextUndo;

my $mw = MainWindow->new;
my $editor = $mw->TextUndo(-width => 30, -height => 4)->pack;
$editor->insert('end', 'Every change can be undone.');
$mw->Button(-text => 'Undo', -command => sub { $editor->undo })->pack(-pady => 4);
MainLoop;
