use Tk;

my $mw = MainWindow->new;
my $wrap = 1;
my $bar  = $mw->Menu(-type => 'menubar');
my $file = $bar->cascade(-label => '~File', -tearoff => 0);
$file->command(-label => '~Open', -command => sub { print "open\n" });
$file->checkbutton(-label => '~Wrap lines', -variable => \$wrap);
$file->separator;
$file->command(-label => '~Quit', -command => [$mw, 'destroy']);
$mw->configure(-menu => $bar, -width => 200, -height => 100);
MainLoop;
