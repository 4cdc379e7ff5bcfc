use Tk;
use Tk::ROText;

my $mw = MainWindow->new;
my $help = $mw->ROText(-width => 30, -height => 4, -wrap => 'word')->pack;
$help->insert('end', 'This text can be selected and copied, but not changed.');
MainLoop;
