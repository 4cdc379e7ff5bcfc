use Tk;

my $mw = MainWindow->new;
my $flag = $mw->Photo(-width => 90, -height => 60);
$flag->put('RoyalBlue', -to => 0, 0, 90, 60);
$flag->put('gold', -to => 0, 25, 90, 35);
$flag->put('gold', -to => 25, 0, 35, 60);
$mw->Label(-image => $flag)->pack(-padx => 8, -pady => 8);
MainLoop;
