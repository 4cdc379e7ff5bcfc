# An installed widget is first asked for by code that is converted while the program runs.
# Needs Tk::HistEntry
use Tk;
my $mw   = MainWindow->new;
my $kind = join '', 'Hist', 'Entry';
eval "use Tk::widgets qw($kind); 1" or die $@;
my $entry = $mw->$kind;
$entry->historyAdd('first');
print join(',', $entry->history), "\n";
