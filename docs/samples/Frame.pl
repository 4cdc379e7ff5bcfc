use Tk;

my $mw = MainWindow->new;
my $bar = $mw->Frame(-relief => 'groove', -borderwidth => 2)
  ->pack(-padx => 8, -pady => 8);
for my $text (qw(Open Save)) {
    $bar->Button(-text => $text)->pack(-side => 'left', -padx => 6, -pady => 6);
}
MainLoop;
