use Tk;

my $mw = MainWindow->new;
my $status = 'Ready';
$mw->Label(-text => 'Status:')->pack(-side => 'left', -padx => 8, -pady => 8);
$mw->Label(-textvariable => \$status, -relief => 'sunken', -width => 12)
  ->pack(-side => 'left', -padx => 8);
$status = 'Saving...';
MainLoop;
