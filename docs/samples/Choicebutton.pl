use Tk;

my $mw = MainWindow->new;
# Perl/Tk has no Choicebutton. An Optionmenu comes nearest.
my ($size, $shown) = (1, 'Medium');
$mw->Optionmenu(
    -options      => [[Small => 0], [Medium => 1], [Large => 2]],
    -variable     => \$size,
    -textvariable => \$shown,
    -command      => sub { print "$size\n" },
)->pack(-padx => 20, -pady => 8);
MainLoop;
