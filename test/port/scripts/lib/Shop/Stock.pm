# It does work as it loads, and asks where it is.
package Shop::Stock;
use Shop::Prices;
our $folder = $INC{'Shop/Stock.pm'} =~ s/Stock\.pm$//r;
our $price  = eval 'gross(100)';
print "stock is loaded\n";
1;
