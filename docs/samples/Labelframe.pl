use Tk;

my $mw = MainWindow->new;
my $group = $mw->Labelframe(-text => 'Paper')->pack(-padx => 8, -pady => 8);
$group->Checkbutton(-text => 'Both sides')->pack(-padx => 8, -pady => 8);
MainLoop;
