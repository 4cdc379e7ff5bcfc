# Each package has its own imports from modules that stay in Perl, with their prototypes.
package Short;
use Digest::MD5 qw(md5_hex);
use Hash::Util qw(lock_keys hv_store);
my %seen = (a => 1);
lock_keys %seen;
my %other;
hv_store(%other, 'key', my $value = 'stored');
print substr(md5_hex('a'), 0, 6), " $seen{a} $other{key}\n";
print eval q{defined &main::md5_hex} ? "leaked\n" : "kept\n";

use Class::Struct;
struct Pair => [left => '$', right => '$'];
my $pair = Pair->new(left => 1);
$pair->right(2);
print $pair->left + $pair->right, "\n";
