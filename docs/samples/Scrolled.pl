use Tk;

my $mw = MainWindow->new;
my $list = $mw->Scrolled('Listbox', -scrollbars => 'se', -height => 6)->pack;
for my $line (1 .. 20) {
    $list->insert('end', "Line $line is too long for the list to show");
}
MainLoop;
