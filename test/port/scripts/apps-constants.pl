# A constant that a BEGIN block makes through a glob.
package Loud;
use strict;
BEGIN {
    if    (defined &Other::LEVEL) { *LEVEL = \&Other::LEVEL }
    elsif ($ENV{NO_SUCH_LEVEL})   { *LEVEL = sub () { 2 } }
    else                          { *LEVEL = sub () { 0 } }
}
BEGIN { LEVEL and print "early\n" }
LEVEL and print "on\n";
print LEVEL > 1 ? "high\n" : "low\n";
print LEVEL + 3, "\n";

# One that it makes with eval has its prototype.
BEGIN { eval 'sub Label ($) { "<$_[0]>" }' }
print join(' ', Label"first", 'second'), "\n";
