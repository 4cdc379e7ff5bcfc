use Tk;

my $mw = MainWindow->new;
my $copies = 2;
$mw->Spinbox(-from => 1, -to => 99, -textvariable => \$copies)
  ->pack(-padx => 8, -pady => 4);
$mw->Spinbox(-values => [qw(A4 A5 Letter)], -wrap => 1)->pack(-pady => 4);
MainLoop;
