# A module that stays in Perl calls subs of the package that uses it, by their names.
package Reader;
use XML::Parser;
sub StartTag { print "start $_[1] ", join(',', map {"$_=$_{$_}"} sort keys %_), "\n" }
sub EndTag   { print "end $_[1]\n" }
sub Text     { print "text $_\n" }
sub run      { XML::Parser->new(Style => 'Stream')->parse('<a id="1" of="2">x<b/></a>') }

our @EXPORT_OK = ('run');
our @ISA       = ('Exporter');

package main;
Reader::run();
my $module = 'Reader';
$module->import('run');
main->can('run')->();
