use Tk;
use Tk::BrowseEntry;

my $mw = MainWindow->new;
my $colour = 'green';
$mw->BrowseEntry(
    -label      => 'Colour',
    -variable   => \$colour,
    -choices    => [qw(red green blue)],
    -listheight => 3,
)->pack(-padx => 8, -pady => 8);
MainLoop;
