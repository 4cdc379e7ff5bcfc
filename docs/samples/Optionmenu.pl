use Tk;

my $mw = MainWindow->new;
my $month = 'January';
$mw->Optionmenu(
    -options  => [qw(January February March)],
    -variable => \$month,
    -command  => sub { print "$month\n" },
)->pack(-padx => 20, -pady => 8);
MainLoop;
