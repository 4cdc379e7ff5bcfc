# Says on descriptor 3 what a "use" does: describe.pl MODULE IMPORTS FOLDER_COUNT FOLDERS... ARGUMENTS...
package PerlTkTs;
use strict;
no warnings;

BEGIN { (our $FOLDER = __FILE__) =~ s/[\w.]+\z//; require "${FOLDER}symbols.pl" }

my ($module, $imports, $folder_count, @args) = splice @ARGV;
unshift @INC, \&refuse_toolkit, splice @args, 0, $folder_count;
open my $report, '>&=', 3 or die "no descriptor to report on: $!";

my @facts;
my %known = map { $_ => 1 } packages_beyond({});
delete $known{$module};

my $has_loaded = eval {
    (my $file = "$module.pm") =~ s{::}{/}g;
    require_file($file);
    # Every source filter is put in place through this.
    local *Filter::Util::Call::real_import = sub { push @facts, 'filter' } if $INC{'Filter/Util/Call.pm'};
    my (undef, $found) = $imports ? import_into('main', $module, @args) : ();
    push @facts, 'class' if is_built_here('main', 0);
    for my $name (sort keys %$found) {
        my ($sub) = $name =~ /^&(.*)/;
        push @facts, $sub ? join ' ', 'sub', $sub, grep { defined } prototype $found->{$name} : "variable $name";
    }
    push @facts, map({"package $_"} sort(packages_beyond(\%known))), 'loaded';
};
if (!$has_loaded) {
    (my $error = without_our_places("$@")) =~ s/ at \0\.?//g;
    @facts = "error $error" =~ /(.*\S)/s;
}

local ($,, $\);
print {$report} join "\0", @facts;
close $report;
