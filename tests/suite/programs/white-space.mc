int	a,b ;
