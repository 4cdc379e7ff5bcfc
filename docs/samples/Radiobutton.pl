use Tk;

my $mw = MainWindow->new;
my $paper = 'A4';
for my $value (qw(A4 A5 Letter)) {
    $mw->Radiobutton(-text => $value, -value => $value, -variable => \$paper)
      ->pack(-anchor => 'w', -padx => 20, -pady => 2);
}
MainLoop;
