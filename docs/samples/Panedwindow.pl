use Tk;

my $mw = MainWindow->new;
my $panes = $mw->Panedwindow(-showhandle => 1)->pack(-fill => 'both', -expand => 1);
for my $text (qw(Folders Files)) {
    my $pane = $panes->Label(-text => $text, -width => 12, -height => 5,
        -background => 'white');
    $panes->add($pane, -minsize => 40);
}
MainLoop;
