# An object that a package's hash holds is not destroyed, even where eval puts the hash in the table.
package Handler;
use strict;
use vars qw(%known);
sub new {
    my ($class, $name) = @_;
    my $self = bless { name => $name }, $class;
    $known{$name} = $self;
    $self;
}
sub DESTROY { print "gone $_[0]{name}\n" }

package main;
Handler->new($_) for 'only';
my $code = 'join " ", keys %Handler::known';
print eval($code), "\n";
delete $Handler::known{only};
print "end\n";
