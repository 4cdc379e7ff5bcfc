use Tk;

my $mw = MainWindow->new;
sub save { print "saving $_[0]\n" }
$mw->Button(-text => 'Save', -command => [\&save, 'notes.txt'])
  ->pack(-side => 'left', -padx => 8, -pady => 8);
$mw->Button(-text => 'Undo', -state => 'disabled')
  ->pack(-side => 'left', -padx => 8);
MainLoop;
