use Tk;

my $mw = MainWindow->new;
my $canvas = $mw->Canvas(-width => 220, -height => 120, -background => 'white')->pack;
$canvas->createRectangle(140, 30, 200, 90, -fill => 'sky blue');
$canvas->createLine(85, 60, 135, 60, -arrow => 'last', -width => 2);
$canvas->createOval(20, 30, 80, 90, -fill => 'gold', -tags => 'coin');
$canvas->bind('coin', '<Button-1>', sub { $canvas->move('coin', 10, 0) });
MainLoop;
