# It does no work of its own as it loads.
package Shop::Front;
use Shop::Stock;
sub price { eval '$Shop::Stock::price' }
1;
