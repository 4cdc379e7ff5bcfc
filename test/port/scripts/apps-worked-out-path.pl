# The folders of modules are worked out as the program starts.
use FindBin;
BEGIN { push @INC, map { "$FindBin::Bin/lib/\L$_" } 'EXTRAS' }
use Coupon;
print Coupon::worth(), "\n";
