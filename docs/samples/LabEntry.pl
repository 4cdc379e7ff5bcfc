use Tk;
use Tk::LabEntry;

my $mw = MainWindow->new;
my $town = 'Bath';
$mw->LabEntry(
    -label        => 'Town:',
    -labelPack    => [-side => 'left'],
    -textvariable => \$town,
)->pack(-padx => 8, -pady => 8);
MainLoop;
