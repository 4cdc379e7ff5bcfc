# Forms that are easy to misread.
print <<end; print << "SPACED";
a tag in lower case
end
a space before the tag
SPACED
package Shape; sub area { $_[0] ** 2 } sub new { bless {}, shift } sub sides { 4 }
package main;
print Shape::area(3), "\n";
print Shape->new->sides, "\n";
my $out = \*STDOUT; print $out <<end;
to a handle in a variable
end
our $match = 3; print "$main::match\n";
$cell = 'outer'; foreach $cell (1, 2) { print $cell } print " $cell\n";
sub show { print $seen } foreach $seen (3, 4) { show() } print "\n";
for ("volts=1.5\r\n") { print /^(\w+)=(.*)$/ ? length $2 : 'no match', "\n" }
for ("a \n", "a\n\n", "a") { (my $trimmed = $_) =~ s/\s*$/|/; print $trimmed } print "\n";
my @volts = (1, 2, 3); print "$volts[@volts - 1]\n";
