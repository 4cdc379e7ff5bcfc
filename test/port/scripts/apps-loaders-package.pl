# A file that names no package starts in the package that loads it.
package Kitchen;
use FindBin;
use lib "$FindBin::Bin/lib";
require 'plain-subs.pl';
print home(), "\n";

my $name = "settings$$.txt";
open my $out, '>', $name or die;
print $out '$heat = 180; __PACKAGE__';
close $out;
print do "./$name", " $Kitchen::heat\n";

opendir 'HERE', '.' or die;
print grep({ $_ eq $name } readdir 'HERE') ? "listed\n" : "missing\n";
unlink $name;
