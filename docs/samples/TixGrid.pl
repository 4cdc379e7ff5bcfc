use Tk;
use Tk::TixGrid;

my $mw = MainWindow->new;
my $sheet = $mw->TixGrid(-width => 3, -height => 4, -selectunit => 'cell')->pack;
$sheet->configure(-formatcmd => sub {
    my ($region, @cells) = @_;
    if ($region eq 'main') { $sheet->formatGrid(@cells, -filled => 1, -bg => 'white') }
    else { $sheet->formatBorder(@cells, -relief => 'raised', -bd => 1) }
});
$sheet->set(1, 0, -text => 'Price');
$sheet->set(0, 1, -text => 'Tea');
$sheet->set(1, 1, -text => '2.40');
MainLoop;
