use Tk;
use Tk::Pane;

my $mw = MainWindow->new;
my $pane = $mw->Scrolled('Pane', -scrollbars => 'e', -height => 110)->pack;
for my $line (1 .. 20) {
    $pane->Checkbutton(-text => "Choice $line")->pack(-anchor => 'w', -padx => 12);
}
MainLoop;
