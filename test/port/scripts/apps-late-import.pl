# A module is loaded and imported by hand, in two packages.
use FindBin;
use lib "$FindBin::Bin/lib";
BEGIN { print "starting\n" }
use Shop::Front;

print Shop::Front::price(), "\n";
print -f "${Shop::Stock::folder}Prices.pm" ? "finds its folder\n" : "is lost\n";

require Shop::Prices;
import Shop::Prices;
Shop::Prices::raise(20);
print "$tax ", gross(10), "\n";

package Till;
Shop::Prices->import('net');
print net(60), ' ', defined &main::net ? 'leaked' : 'kept', "\n";
