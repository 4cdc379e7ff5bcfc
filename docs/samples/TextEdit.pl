use Tk;
use Tk::TextEdit;

my $mw = MainWindow->new;
my $editor = $mw->TextEdit(-width => 30, -height => 4)->pack;
$editor->SetGUICallbacks([]);
$editor->insert('end', 'print(join(" ", @words));');
$editor->SetCursor('1.17');
$editor->HighlightAllPairsBracketingCursor;
MainLoop;
