# English names, a map that ends a sub, and arrays that are slips of the pen.
use English;
use Tk;

sub doubled { my $number = shift @ARG; return 2 * $number + @ARG }
print doubled(4, 'more'), "\n";

my $menu = MainWindow->new->Menu(-tearoff => 0, -menuitems => [ map [ command => $_ ], 1 .. 3 ]);
sub disable { my $state = shift; map { $menu->entryconfigure($_, -state => $state) } (0 .. 1) }
my @nothing = disable('disabled');
print join(' ', map $menu->entrycget($_, '-state'), 0 .. 2), "\n";

print "$::ARG$main::ARG\n" for 1, 2;
my $from = @[; print "$from", scalar(@!), "\n";
