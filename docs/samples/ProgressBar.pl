use Tk;
use Tk::ProgressBar;

my $mw = MainWindow->new;
my $done = 0;
$mw->ProgressBar(
    -length   => 200,
    -width    => 20,
    -variable => \$done,
    -colors   => [0, 'forest green', 50, 'gold'],
)->pack(-padx => 8, -pady => 8);
$done = 70;
MainLoop;
