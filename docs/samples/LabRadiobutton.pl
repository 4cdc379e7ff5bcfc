use Tk;
use Tk::LabRadio;

my $mw = MainWindow->new;
my $size = 'small';
$mw->LabRadiobutton(
    -label        => 'Size',
    -radiobuttons => [qw(small medium large)],
    -variable     => \$size,
)->pack;
MainLoop;
