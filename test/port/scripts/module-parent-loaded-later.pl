# A class names a module as its parent before that is loaded, and Perl meets the class first.
# Needs Digest::MD5
package Summed;
our @ISA = ('Digest::MD5');
sub make { bless {}, shift }

package main;
use Hash::Util ();
print Hash::Util::legal_ref_keys(Summed->make) ? "keys\n" : "no keys\n";
require Digest::MD5;
print Digest::MD5->isa('Digest::base') ? "has its parent\n" : "has lost its parent\n";
